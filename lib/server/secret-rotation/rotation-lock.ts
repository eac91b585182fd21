/** The key of an advisory lock that a rotation holds alone, and backups share. */
export const ROTATION_LOCK = "hashtext('sheetwright.rotate-secret')";
