export * from '../sim/golf/course/lay.ts';
