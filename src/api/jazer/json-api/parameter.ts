/** A query parameter, with its name taken apart. */
export interface Parameter {
  /** The name as it was sent, such as `filter[plan][seats]`. */
  name: string;
  /** The part of the name before the brackets, such as `filter`. */
  family: string;
  /** The text in each pair of brackets, such as `plan` and `seats`. */
  keys: string[];
  values: string[];
}
