import * as z from 'zod';

export const automationNameSchema = z
  .string()
  .trim()
  .min(1, 'Enter a name')
  .max(60, 'Use at most 60 characters');
