import { useState, type ReactElement } from 'react';
import { Avatar, Button, Container, FlexRow, Heading, ModeToggle, Tabs } from 'rolewind';
import { Projects } from './Projects';
import { SAMPLE_PROJECTS } from './sampleProjects';
import { Settings, type SettingsProps } from './Settings';

interface DashboardProps extends SettingsProps {
  email: string;
  onSignOut(): void;
}

export function Dashboard({ email, onSignOut, ...settings }: DashboardProps): ReactElement {
  const [projects, setProjects] = useState(SAMPLE_PROJECTS);

  return (
    <>
      <FlexRow as="header" background="surface" border={{ width: 'border-b' }}>
        <Container
          layout={{ display: 'flex' }}
          flex={{ align: 'items-center' }}
          dimensions={{ maxWidth: 'max-w-5xl' }}
          spacing={{ padding: ['px-4', 'py-3'], gap: 'gap-2' }}
        >
          <Heading as="h1" size="sm" className="me-auto">
            Harbour
          </Heading>
          <ModeToggle />
          <Button variant="ghost" title="Sign out" onClick={onSignOut} />
          <Avatar role="action" name={email} />
        </Container>
      </FlexRow>
      <Container as="main" dimensions={{ maxWidth: 'max-w-5xl' }} spacing={{ padding: 'p-4' }}>
        <Tabs
          aria-label="Sections"
          items={[
            { value: 'Projects', content: <Projects projects={projects} onChange={setProjects} /> },
            { value: 'Settings', content: <Settings {...settings} /> },
          ]}
        />
      </Container>
    </>
  );
}
