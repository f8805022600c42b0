import { type Basics, Text } from '../platform/input/fields.js';

const PROMPT = "App's id or public key";

/** An input field for `AppFinder.named()`. */
export const AppReference = (basics: Partial<Basics> = {}): PropertyDecorator =>
  Text({ prompt: PROMPT, max: 80, ...basics });

/** For a route that staff use too. They name no app. */
export const AppUnlessStaff = (): PropertyDecorator =>
  AppReference({ prompt: `${PROMPT} (not for staff)`, optional: true });
