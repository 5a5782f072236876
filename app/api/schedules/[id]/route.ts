import { ScheduleRequest } from '@/lib/backups/schemas';
import { IdParams } from '@/lib/jobs/schemas';
import { deleteSchedule, saveSchedule } from '@/server/backups/schedules';
import { route } from '@/server/http/route';

/** Changes a schedule. */
export const PUT = route({ params: IdParams, body: ScheduleRequest }, ({ host, params, body }) =>
  saveSchedule(host, body, params.id),
);

/** Removes a schedule, and keeps its backups. */
export const DELETE = route({ params: IdParams }, ({ host, params }) => deleteSchedule(host, params.id));
