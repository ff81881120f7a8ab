// What several reports say about a class in the same way.
import { type Results, roundScore, type StudentResult } from "../grading/results.js";

export function studentLabel({ id, name }: StudentResult): string {
  return name === id ? id : `${name} (${id})`;
}

export function totalPoints({ problems }: Results): number {
  return roundScore(problems.reduce((sum, { points }) => sum + points, 0));
}

/** "mean 7.5, median 8". */
export function averages(scored: readonly { score: number }[]): string {
  const scores = scored.map(({ score }) => score).sort((a, b) => a - b);
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
  return `mean ${roundScore(mean)}, median ${roundScore(median)}`;
}
