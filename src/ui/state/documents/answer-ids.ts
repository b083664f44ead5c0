/** The id of a stored workspace starts with this if it is the answer to an exercise. */
export const ANSWER_PREFIX = 'exercise.';
