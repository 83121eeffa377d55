package papers

var motairInstances = overFactors("motair", []float64{0.2, 0.4, 0.8}, []float64{0.2, 0.6, 1.2})

var motair = &Paper{
	ID: "motair", About: "Insertion and annealing hybrids for sumC+sumT+sumE",
	Citation: `Motair, "Hybridization simulated annealing algorithm in a single machine scheduling problem"`,
	Experiments: []Experiment{
		{
			Name: "Table 1", Objective: "sumC+sumT+sumE", Methods: []string{"cem", "bab", "babdr"}, Instances: motairInstances,
			Rows: []Row{
				{Jobs: 4, Values: figures{688.33, 688.33, 688.33}, Nodes: figures{unpublished, 22.89, 12.89}, Seconds: figures{unpublished, 0.028, 0.0187}},
				{Jobs: 5, Values: figures{918.89, 918.89, 918.89}, Nodes: figures{unpublished, 103.78, 31.78}, Seconds: figures{unpublished, 0.009, 0.0034}},
				{Jobs: 6, Values: figures{1276, 1276, 1276}, Nodes: figures{unpublished, 266.33, 40.11}, Seconds: figures{unpublished, 0.018, 0.0034}},
				{Jobs: 7, Values: figures{1723.33, 1723.33, 1723.33}, Nodes: figures{unpublished, 1507.78, 193.44}, Seconds: figures{unpublished, 0.087, 0.0141}},
				{Jobs: 8, Values: figures{1877.33, 1877.33, 1877.33}, Nodes: figures{unpublished, 9772.22, 537}, Seconds: figures{unpublished, 0.643, 0.0375}},
				{Jobs: 9, Values: figures{2274.67, 2274.67, 2274.67}, Nodes: figures{unpublished, 124330.44, 1098.22}, Seconds: figures{unpublished, 8.19, 0.0821}},
				{Jobs: 10, Values: figures{3234.67, 3234.67, 3234.67}, Nodes: figures{unpublished, 1107720.44, 7342.11}, Seconds: figures{unpublished, 73.014, 0.5568}},
				{Jobs: 11, Values: figures{absent, 3397.11, 3397.11}, Nodes: figures{unpublished, 2753986.44, 16851.33}, Seconds: figures{unpublished, 254.679, 1.947}},
				{Jobs: 12, Values: figures{absent, 4256.56, 4253.44}, Nodes: figures{unpublished, 10171043.78, 45029.56}, Seconds: figures{unpublished, 1022.57, 5.287}},
				{Jobs: 13, Values: figures{absent, 5057.33, 5055.56}, Nodes: figures{unpublished, 15408451.78, 1098000.44}, Seconds: figures{unpublished, 1474.084, 131.597}},
				{Jobs: 14, Values: figures{absent, absent, 5521}, Nodes: figures{unpublished, absent, 1926510.222}, Seconds: figures{unpublished, absent, 212.031}},
				{Jobs: 15, Values: figures{absent, absent, 6774}, Nodes: figures{unpublished, absent, 6908525.778}, Seconds: figures{unpublished, absent, 803.709}},
			},
			Claims: []Claim{
				{Better: "babdr", Worse: "cem", Equal: true},
				{Better: "babdr", Worse: "bab", InNodes: true},
			},
		},
		{
			Name: "Tables 2 and 3", Objective: "sumC+sumT+sumE", Methods: []string{"babdr", "sa", "ima", "him-sa", "hsa-im"}, Instances: motairInstances,
			Rows: []Row{
				{Jobs: 4, Values: figures{688.33, 688.33, 688.33, 688.33, 688.33}, Seconds: figures{unpublished, 0.0886, 0.0157, 0.248, 0.0851}},
				{Jobs: 5, Values: figures{918.89, 918.89, 918.89, 918.89, 918.89}, Seconds: figures{unpublished, 0.0797, 0.033, 0.2673, 0.0851}},
				{Jobs: 6, Values: figures{1276, 1276, 1276, 1276, 1276}, Seconds: figures{unpublished, 0.0867, 0.0538, 0.2814, 0.087}},
				{Jobs: 7, Values: figures{1723.33, 1723.33, 1723.33, 1723.33, 1723.33}, Seconds: figures{unpublished, 0.083, 0.0764, 0.3056, 0.0869}},
				{Jobs: 8, Values: figures{1877.33, 1877.33, 1881.33, 1877.33, 1877.33}, Seconds: figures{unpublished, 0.0834, 0.1093, 0.3192, 0.0781}},
				{Jobs: 9, Values: figures{2274.67, 2274.67, 2274.67, 2274.67, 2274.67}, Seconds: figures{unpublished, 0.0818, 0.1456, 0.3611, 0.0814}},
				{Jobs: 10, Values: figures{3234.67, 3234.67, 3234.89, 3234.67, 3234.67}, Seconds: figures{unpublished, 0.0851, 0.1786, 0.3768, 0.0868}},
				{Jobs: 11, Values: figures{3397.11, 3397.11, 3401.11, 3397.11, 3397.11}, Seconds: figures{unpublished, 0.0848, 0.21, 0.4167, 0.0869}},
				{Jobs: 12, Values: figures{4253.44, 4256.78, 4261, 4253.44, 4253.44}, Seconds: figures{unpublished, 0.0886, 0.2553, 0.4372, 0.0798}},
				{Jobs: 13, Values: figures{5055.56, 5055.56, 5065.11, 5055.56, 5055.56}, Seconds: figures{unpublished, 0.0813, 0.2969, 0.4738, 0.0869}},
				{Jobs: 14, Values: figures{5521, 5521, 5546.56, 5521, 5521}, Seconds: figures{unpublished, 0.0817, 0.3401, 0.4964, 0.0884}},
				{Jobs: 15, Values: figures{absent, 6770.89, 6817.78, 6770.89, 6770.89}, Seconds: figures{unpublished, 0.0763, 0.3487, 0.4758, 0.0677}},
				{Jobs: 20, Values: figures{absent, 12127.22, 12144.11, 12127.22, 12127.22}, Seconds: figures{unpublished, 0.2083, 0.7133, 1.1197, 0.2097}},
				{Jobs: 30, Values: figures{absent, 25646.89, 25757.56, 25629.33, 25629.33}, Seconds: figures{unpublished, 0.2188, 1.562, 1.8274, 0.2152}},
				{Jobs: 40, Values: figures{absent, 40979.44, 40993.89, 40922.78, 40906.11}, Seconds: figures{unpublished, 0.2117, 2.8291, 2.6934, 0.2051}},
				{Jobs: 50, Values: figures{absent, 68591.22, 68470.33, 68395.22, 68336.78}, Seconds: figures{unpublished, 0.2206, 4.3112, 4.0161, 0.2378}},
				{Jobs: 75, Values: figures{absent, 150198.89, 149052, 148967.11, 148830.89}, Seconds: figures{unpublished, 0.3663, 10.8913, 8.7844, 0.2363}},
				{Jobs: 100, Values: figures{absent, 256401.89, 253150.11, 253412.11, 252957}, Seconds: figures{unpublished, 0.2724, 20.5304, 16.0068, 0.2724}},
			},
			Claims: []Claim{
				{Better: "him-sa", Worse: "sa", From: 15},
				{Better: "him-sa", Worse: "ima", From: 15},
				{Better: "hsa-im", Worse: "sa", From: 15},
				{Better: "hsa-im", Worse: "ima", From: 15},
				{Better: "hsa-im", Worse: "him-sa", From: 15},
			},
		},
	},
}
