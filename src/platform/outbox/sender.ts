/** Delivers one kind of message. The outbox stores the messages, and repeats failed attempts. */
export interface Sender<Message> {
  /** Stored with each message, so it must not change. At most 20 characters. */
  readonly kind: string;

  /** The log's warnings for an attempt that will be repeated, and for the last one. */
  readonly warnings: { failed: string; dropped: string };

  /** The wait after a failure starts at one second, and doubles up to this. At least a minute. */
  readonly longestWait: number;

  /** Throws unless the receiver has taken the message. After a crash, it may be sent twice. */
  send(message: Message): Promise<void>;

  /** Whether to drop a message of this age, in milliseconds, after this failure. */
  isFinal(error: unknown, age: number): boolean;

  /** Runs in the transaction that drops the message. */
  onDropped?(message: Message, reason: string): Promise<void>;
}
