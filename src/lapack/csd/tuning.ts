/** From this number of angles on, two SVDs are faster than the reduction and its sweeps. */
export const SVD_CROSSOVER = 26;
