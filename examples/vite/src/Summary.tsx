import type { ReactElement } from 'react';
import { Card, Grid, Text } from 'rolewind';
import type { Project } from './sampleProjects';

export function Summary({ projects }: { projects: Project[] }): ReactElement {
  const figures = {
    Projects: projects.length,
    Live: projects.filter(({ status }) => status === 'Live').length,
    Failing: projects.filter(({ status }) => status === 'Failing').length,
    Seats: projects.reduce((sum, { seats }) => sum + (seats ?? 0), 0),
  };

  return (
    <Grid as="dl" grid={{ columns: ['grid-cols-2', 'sm:grid-cols-4'] }} spacing={{ gap: 'gap-4' }}>
      {Object.entries(figures).map(([label, figure]) => (
        <Card key={label} size="sm" className="gap-0">
          <Text as="dt" size="sm" variant="muted">
            {label}
          </Text>
          <Text as="dd" weight="semibold" className="text-2xl tabular-nums">
            {figure}
          </Text>
        </Card>
      ))}
    </Grid>
  );
}
