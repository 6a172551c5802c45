-- The revisions that the editor saved by itself. The history lists only the last of a run.
create table autosave (
    revision_id bigint primary key references revision on delete cascade
);

-- A preview that was made for the frame on an editor's own screen, and not to be passed on.
alter table preview add personal boolean not null default false;

create index node_subfolders on node (parent_id, title) where type is null and bin_id is null;
create index revision_by_author on revision (author, id);
