# P-Alg on the three networks of Kumar, Chaturvedi and Pahuja whose structure their text gives: Figures 1, 2 and 3(a).
# The data are drawn by the paper's recipe (its equation 10).
#
#   ./relopt compare examples/studies/p-alg-own-networks.yaml
name: P-Alg on the paper's own networks

instances:
  - name: Figure 1
    generate: complexnet
    size: 4
    count: 60
    set: {links: '', terminals: '', paths: '[[1], [2, 3], [2, 4]]'}
  - name: Figure 2
    generate: complexnet
    size: 5
    count: 60
    set: {links: '', terminals: '', paths: '[[1, 2], [3, 4], [1, 5, 4], [3, 5, 2]]'}
  - name: Figure 3(a)
    generate: complexnet
    size: 7
    count: 60
    set: {links: '', terminals: '', paths: '[[1, 2, 3], [1, 4, 7], [5, 6, 7], [2, 3, 4, 5, 6]]'}

optimizers:
  - {id: p-alg, label: P-Alg}
  - {id: p-alg, label: P-Alg unstopped, params: {stopAtExactLimit: false}}
  - {id: greedy, label: N-N, params: {exchange: false}}
  - {id: branch-and-bound, label: exact}

seeds: 1  # none of them draws random numbers, and each ends by its own rule
proofTime: none  # the exact optimizer supplies the proofs
