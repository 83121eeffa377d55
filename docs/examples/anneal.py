"""Anneals the job order of one machine or a flow shop. For a front, such as Cmax,sumT, it minimises the total."""
import json, math, random, sys, time
task = json.loads(input())
jobs, goals, seconds = task["instance"]["jobs"], task["objective"].split(","), task["seconds"]
if task["instance"]["format"] != 1 or not set(goals) <= {"Cmax", "sumC", "sumT"}:
    sys.exit("anneal.py takes only Cmax, sumC and sumT, on one machine or a flow shop with no constraints")
def cost(order):
    free, sumC, sumT = [0] * len(order[0]["p"]), 0, 0  # when each machine is free
    for job in order:
        end = job.get("r", 0)
        for machine, p in enumerate(job["p"]): end = free[machine] = max(end, free[machine]) + p
        sumC, sumT = sumC + end, sumT + max(0, end - job.get("d", end))
    return sum({"Cmax": end, "sumC": sumC, "sumT": sumT}[goal] for goal in goals)
dice, order, now, best, start = random.Random(task["seed"]), jobs, cost(jobs), math.inf, time.time()
while (left := 1 - (time.time() - start) / seconds) > 0:
    other, heat = order[:], left * min(now, best) / len(jobs) / 10
    if now < best: best = now; print(json.dumps({"sequence": [j["name"] for j in order], "say": f"heat {heat:.3g}"}))
    other.insert(dice.randrange(len(jobs)), other.pop(dice.randrange(len(jobs))))
    if (value := cost(other)) <= now + heat * dice.expovariate(1):  # with chance exp(-Δ/heat)
        order, now = other, value
