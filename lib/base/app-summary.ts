import type { AccessMode } from './access-modes';
import type { Timeline } from './schedule';

export interface AppSummary extends Timeline {
  id: string;
  name: string;
  access: AccessMode;
  workbookName: string;
  mismatched: number;
  /** Counting stops one past `MAX_COUNTED`. */
  records: number;
  createdAt: Date;
}
