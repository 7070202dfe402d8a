/** How a simulated pilot falls short. These are models, not measurements of people. */
export interface Skill {
  /** Seconds from seeing to moving the stick. */
  readonly delay: number;
  /** The standard deviation of the hand's tremor, as a share of full stick. */
  readonly tremor: number;
  /** The standard deviation of a slowly wandering error of aim, in metres. */
  readonly wander: number;
}

export const SKILLS = {
  ace: { delay: 0, tremor: 0, wander: 0 },
  steady: { delay: 0.25, tremor: 0.12, wander: 0.5 },
  casual: { delay: 0.3, tremor: 0.18, wander: 1.5 },
  novice: { delay: 0.35, tremor: 0.25, wander: 3.4 },
} as const satisfies Record<string, Skill>;

export type SkillName = keyof typeof SKILLS;
