# SP/TG against the genetic algorithm at equal budgets. sptg-lev4.yaml and sptg-lev5.yaml let each stop by its own
# rule, as Ouzineb, Nourelfath and Gendreau do. The instance files say where their inputs come from.
#
#   ./relopt compare examples/studies/sptg-against-ga.yaml
name: SP/TG against the GA on lev4 and lev5, at equal budgets

instances:
  - {path: ../mss-rap/lev4.yaml, name: lev4, vary: {availability: {min: [0.9, 0.96, 0.99]}}}
  - {path: ../mss-rap/coal-transport.yaml, name: lev5, vary: {availability: {min: [0.975, 0.98, 0.99]}}}

# The parameters of the paper's Tables 2 and 3 for lev5. With runs: 1 the budget is not split among parallel
# searches. The first optimizer is the baseline.
optimizers:
  - {id: genitor, label: GA, params: {population: 500, offspring: 2000, cycles: 200, mutationRate: 1, runs: 1}}
  - id: sptg
    label: SP/TG
    params: {population: 500, offspring: 200, cycles: 50, patience: 10, penalty: 10000, runs: 1}

seeds: 10
maxEvaluations: 1000000
