import { useState, type ReactElement } from 'react';
import { Card, FlexColumn } from 'rolewind';
import { CodeForm } from './CodeForm';
import { PasswordForm } from './PasswordForm';

export function SignIn({ onSignIn }: { onSignIn(email: string): void }): ReactElement {
  const [email, setEmail] = useState<string>();
  return (
    <FlexColumn
      as="main"
      flex={{ align: 'items-center', justify: 'justify-center' }}
      dimensions={{ minHeight: 'min-h-dvh' }}
      spacing={{ padding: 'p-4' }}
    >
      <Card size="lg" className="w-full max-w-sm gap-5">
        {email ? <CodeForm email={email} onConfirm={() => onSignIn(email)} /> : <PasswordForm onSubmit={setEmail} />}
      </Card>
    </FlexColumn>
  );
}
