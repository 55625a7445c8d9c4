import { redirect } from 'next/navigation';
import type { ReactElement } from 'react';
import { Alert, Button, Card, DatePicker, Field, Form, Heading, Input, Select, type FormErrors } from 'rolewind';

async function send(data: FormData): Promise<{ errors: FormErrors }> {
  'use server';
  if (String(data.get('email')).endsWith('.invalid')) return { errors: { email: 'Mail cannot reach that address.' } };
  redirect(`/contact?${new URLSearchParams({ topic: String(data.get('topic')) })}`);
}

export default async function ContactPage({
  searchParams,
}: {
  searchParams: Promise<{ topic?: string }>;
}): Promise<ReactElement> {
  const { topic } = await searchParams;

  return (
    <Card render={<Form action={send} />} className="max-w-md gap-4">
      <Heading as="h1">Contact</Heading>
      {topic && <Alert role="success">The server got a question about {topic}.</Alert>}
      <Field label="Email" required>
        <Input type="email" name="email" />
      </Field>
      <Field label="Topic" required>
        <Select name="topic" placeholder="Choose one" options={['billing', 'themes']} />
      </Field>
      <Field label="Reply by">
        <DatePicker name="by" />
      </Field>
      <Button type="submit" role="action" variant="solid" title="Send" />
    </Card>
  );
}
