import type { Position } from '@hotdrop/core/world';

export type ProbeProblem =
  | 'unknownModel'
  | 'slowModel'
  | 'noRoom'
  | 'pedLost'
  | 'pedMisplaced'
  | 'pedStays'
  | 'pageNotLoaded'
  | 'pageSilent'
  | 'error';

/** Codes and numbers only, so that no client's words reach the report. */
export type ProbeAnswer = { problem?: ProbeProblem; position?: Position; chromium?: number };
