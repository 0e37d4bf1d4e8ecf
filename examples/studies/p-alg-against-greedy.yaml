# P-Alg against a greedy method and the proved optimum, after Table 4 of Kumar, Chaturvedi and Pahuja.
# The generator follows the paper's recipe (its equation 10): unit reliabilities from 0.6 to 0.85, one or five
# resources, and limits of 1.5 to 3.5 times what one unit of each subsystem uses. The networks are ladders
# like the paper's bridges, not the paper's own figures.
#
#   ./relopt compare examples/studies/p-alg-against-greedy.yaml
name: P-Alg against greedy and the optimum

instances:
  - {generate: complexnet, size: 5, count: 20, name: 5 units}
  - {generate: complexnet, size: 7, count: 20, name: 7 units}
  - {generate: complexnet, size: 10, count: 20, name: 10 units}
  - {generate: complexnet, size: 15, count: 20, name: 15 units}

optimizers:
  - {id: p-alg, label: P-Alg}
  - {id: greedy, label: N-N, params: {exchange: false}}  # the greedy method that the paper compares with
  - greedy
  - {id: branch-and-bound, label: exact}

seeds: 1  # none of them draws random numbers, and each ends by its own rule
proofTime: none  # the exact optimizer supplies the proofs
