# The four-unit composite network of Kumar, Chaturvedi and Pahuja, "An efficient heuristic algorithm for determining
# optimal redundancy allocation of complex networks".
model: complexnet
components:
  - {subsystem: 1, reliability: 0.6984, uses: {cost: 2, weight: 48}}
  - {subsystem: 2, reliability: 0.625, uses: {cost: 64, weight: 74}}
  - {subsystem: 3, reliability: 0.8464, uses: {cost: 3, weight: 23}}
  - {subsystem: 4, reliability: 0.7536, uses: {cost: 4, weight: 74}}
paths:
  - [1]
  - [2, 3]
  - [2, 4]
goal: {maximize: reliability, subjectTo: {cost: {max: 132}, weight: {max: 341}}}
