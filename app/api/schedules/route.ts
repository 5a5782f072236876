import { ScheduleRequest } from '@/lib/backups/schemas';
import { listSchedules, saveSchedule } from '@/server/backups/schedules';
import { route } from '@/server/http/route';

/** The backup schedules. */
export const GET = route({}, ({ host }) => listSchedules(host));

/** Adds a schedule. */
export const POST = route({ body: ScheduleRequest, status: 201 }, ({ host, body }) => saveSchedule(host, body));
