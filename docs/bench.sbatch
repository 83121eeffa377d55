#!/usr/bin/env bash
# Runs one shard of a study in each task of a Slurm array. Give it the arguments of bench, without --shard and --out:
#
#   sbatch --array=1-8 bench.sbatch ta001..ta120 --methods sa,ig --seeds 10 --time-per-operation 1ms
#   schedtui report shard-*.jsonl
#
# Submit it again after a time limit or a failed node: each task then makes only what is missing.
#SBATCH --job-name=schedtui
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --output=shard-%a.log
set -euo pipefail

shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
exec schedtui bench "$@" --shard "$shard/$SLURM_ARRAY_TASK_COUNT" --workers "${SLURM_CPUS_PER_TASK:-1}" --out "shard-$shard.jsonl"
