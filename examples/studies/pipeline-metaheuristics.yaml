# Every metaheuristic that fits, on the pipeline of Levitin, Yeh and Dai, for two of its criteria.
# The budget is small because with a large one they all reach the optimum.
#
#   ./relopt compare examples/studies/pipeline-metaheuristics.yaml
name: Metaheuristics on the pipeline

instances:
  - {path: ../lccs/pipeline.yaml, name: expense}
  - {path: ../lccs/pipeline.yaml, name: reliability, maximize: reliability}

optimizers: [genitor, genetic, tabu, annealing, vns, ant-colony]
seeds: 30
maxEvaluations: 5000
proofTime: 1m
