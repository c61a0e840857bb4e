import { role } from 'rolecall';
import { z } from 'zod';

export interface Store {
  set(key: string, value: number): Promise<void>;
  get(key: string): Promise<number | undefined>;
}

export declare class FileStore implements Store {
  // oxlint-disable-next-line no-unused-private-class-members -- it makes the class nominal
  private handle;
  static open(dir: string, compress?: boolean): Promise<FileStore>;
  set: Store['set'];
  get: Store['get'];
  close(): Promise<void>;
}

export declare class MapStore implements Store {
  // oxlint-disable-next-line no-unused-private-class-members -- it makes the class nominal
  private handle;
  size: number;
  set: Store['set'];
  get: Store['get'];
}

export const StoreBehaviour = role('Store').requires({
  store: z.custom<Store>(),
  supportsTtl: z.boolean().default(false),
});

export const Modes = role('Modes').requires({ mode: z.enum(['fast', 'slow']) });

export abstract class Finder extends role('Finder').requires({ dir: z.string() }) {
  abstract find(): string[];
  static {
    this.test('finds something', (self, t) => t.ok(self.find().length));
  }
}
