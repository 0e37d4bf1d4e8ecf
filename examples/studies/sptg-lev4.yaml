# SP/TG and the genetic algorithm on lev4, with Tables 2 and 3 of Ouzineb, Nourelfath and Gendreau. There is no
# budget, so each stops after its cycles. The instance file says where its inputs come from.
#
#   ./relopt compare examples/studies/sptg-lev4.yaml
name: SP/TG and the GA on lev4, by their own stopping rules

instances:
  - path: ../mss-rap/lev4.yaml
    name: lev4
    vary: {availability: {min: [0.9, 0.96, 0.99]}}

optimizers:
  - {id: genitor, label: GA, params: {population: 500, offspring: 1000, cycles: 100, mutationRate: 1, runs: 1}}
  - id: sptg
    label: SP/TG
    params: {population: 500, offspring: 100, cycles: 10, patience: 20, penalty: 10000, runs: 1}
  - id: sptg
    label: SP/TG revisiting  # not the paper's rule
    params: {population: 500, offspring: 100, cycles: 10, patience: 20, penalty: 10000, runs: 1, revisit: true}

seeds: 10
