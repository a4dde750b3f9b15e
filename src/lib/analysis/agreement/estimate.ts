/** Why a coefficient has no value. */
export type Obstacle = 'no documents' | 'no statements' | 'no matches' | 'no variation';

/** A coefficient, or the reason why it cannot be computed. */
export type Estimate = number | Obstacle;
