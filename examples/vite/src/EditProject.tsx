import type { ReactElement } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  Button,
  Combobox,
  DatePicker,
  Dialog,
  DialogClose,
  DialogFooter,
  Field,
  Grid,
  Input,
  NumberField,
  Select,
} from 'rolewind';
import { REGIONS, STATUS_ROLES, type Project } from './sampleProjects';

function ProjectForm({ project, onSave }: { project: Project; onSave(project: Project): void }): ReactElement {
  const { register, control, handleSubmit, formState } = useForm({ defaultValues: project });
  const { errors } = formState;

  return (
    <Grid
      as="form"
      noValidate
      grid={{ columns: 'sm:grid-cols-2' }}
      spacing={{ gap: 'gap-4' }}
      onSubmit={handleSubmit(onSave)}
    >
      <Field label="Name" required error={errors.name?.message} className="col-span-full">
        <Input {...register('name', { required: 'Give the project a name.' })} />
      </Field>
      <Field label="Region" required error={errors.region?.message}>
        <Controller
          name="region"
          control={control}
          rules={{ required: 'Choose a region.' }}
          render={({ field: { onChange, ...field } }) => (
            <Combobox options={REGIONS} {...field} onValueChange={onChange} />
          )}
        />
      </Field>
      <Field label="Status">
        <Select options={Object.keys(STATUS_ROLES)} {...register('status')} />
      </Field>
      <Field label="Seats">
        <Controller
          name="seats"
          control={control}
          render={({ field: { onChange, ...field } }) => (
            <NumberField min={1} max={99} {...field} onValueChange={onChange} />
          )}
        />
      </Field>
      <Field label="Renews">
        <Controller
          name="renews"
          control={control}
          render={({ field: { onChange, ...field } }) => <DatePicker {...field} onValueChange={onChange} />}
        />
      </Field>
      <DialogFooter className="col-span-full">
        <DialogClose variant="ghost">Cancel</DialogClose>
        <Button type="submit" role="action" variant="solid" title="Save" />
      </DialogFooter>
    </Grid>
  );
}

interface EditProjectProps {
  project: Project | undefined;
  open: boolean;
  onSave(project: Project): void;
  onClose(): void;
}

export function EditProject({ project, open, onSave, onClose }: EditProjectProps): ReactElement {
  function save(edited: Project): void {
    onSave(edited);
    onClose();
  }

  return (
    <Dialog title={project?.name ? `Edit ${project.name}` : 'New project'} open={open} onOpenChange={onClose}>
      {project && <ProjectForm key={project.id} project={project} onSave={save} />}
    </Dialog>
  );
}
