# The seven-unit bridge of Kumar, Chaturvedi and Pahuja, "An efficient heuristic algorithm for determining optimal
# redundancy allocation of complex networks" (appendix B, Table 5).
# The best design is the paper's: 3, 1, 1, 4, 1, 3 and 3 units, with a reliability of 0.971495.
model: complexnet
name: Seven-unit bridge

components:
  - {subsystem: 1, reliability: 0.7321, uses: {cost: 54}}
  - {subsystem: 2, reliability: 0.6109, uses: {cost: 48}}
  - {subsystem: 3, reliability: 0.7963, uses: {cost: 95}}
  - {subsystem: 4, reliability: 0.7013, uses: {cost: 24}}
  - {subsystem: 5, reliability: 0.6247, uses: {cost: 68}}
  - {subsystem: 6, reliability: 0.7104, uses: {cost: 9}}
  - {subsystem: 7, reliability: 0.6631, uses: {cost: 99}}

# The system works while every subsystem of at least one path does.
paths:
  - [1, 2, 3]
  - [1, 4, 7]
  - [5, 6, 7]
  - [2, 3, 4, 5, 6]

goal: {maximize: reliability, subjectTo: {cost: {max: 794}}}
