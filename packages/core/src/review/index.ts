export * from './appraisal';
export * from './rules';
