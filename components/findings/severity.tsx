import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Severity } from '@/lib/findings/model';

export const SEVERITY_LOOKS = {
  critical: { label: 'Critical', tone: 'danger', icon: CircleAlert },
  warning: { label: 'Warning', tone: 'warn', icon: TriangleAlert },
  info: { label: 'Info', tone: 'neutral', icon: Info },
} as const;

export function SeverityBadge({ severity }: { severity: Severity }): ReactNode {
  const { label, tone, icon: Icon } = SEVERITY_LOOKS[severity];
  return (
    <Badge tone={tone}>
      <Icon className="size-3" />
      {label}
    </Badge>
  );
}
