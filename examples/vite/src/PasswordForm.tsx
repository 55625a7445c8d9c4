import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import { Alert, Button, Field, Form, Heading, Input, PasswordInput } from 'rolewind';

export function PasswordForm({ onSubmit }: { onSubmit(email: string): void }): ReactElement {
  const { register, handleSubmit, formState } = useForm({ defaultValues: { email: '', password: '' } });
  const { errors } = formState;

  return (
    <Form noValidate className="gap-5" onSubmit={handleSubmit(({ email }) => onSubmit(email))}>
      <Heading as="h1">Sign in to Harbour</Heading>
      <Alert>This is a demo: any address and password will do, and nothing is sent.</Alert>
      <Field label="Email" error={errors.email?.message} required>
        <Input
          type="email"
          autoComplete="email"
          {...register('email', {
            required: 'Enter your email address.',
            pattern: { value: /.@./, message: 'Enter an address with an @.' },
          })}
        />
      </Field>
      <Field label="Password" error={errors.password?.message} required>
        <PasswordInput
          {...register('password', { validate: (text) => text.length >= 8 || 'Use at least 8 characters.' })}
        />
      </Field>
      <Button type="submit" role="action" variant="solid" title="Sign in" />
    </Form>
  );
}
