# SP/TG and the genetic algorithm on lev5, with Tables 2 and 3 of Ouzineb, Nourelfath and Gendreau. There is no
# budget, so each stops after its cycles. The instance file says where its inputs come from.
#
#   ./relopt compare examples/studies/sptg-lev5.yaml
name: SP/TG and the GA on lev5, by their own stopping rules

instances:
  - path: ../mss-rap/coal-transport.yaml
    name: lev5
    vary: {availability: {min: [0.975, 0.98, 0.99]}}

optimizers:
  - {id: genitor, label: GA, params: {population: 500, offspring: 2000, cycles: 200, mutationRate: 1, runs: 1}}
  - id: sptg
    label: SP/TG
    params: {population: 500, offspring: 200, cycles: 50, patience: 10, penalty: 10000, runs: 1}
  - id: sptg
    label: SP/TG revisiting  # not the paper's rule
    params: {population: 500, offspring: 200, cycles: 50, patience: 10, penalty: 10000, runs: 1, revisit: true}

seeds: 10
