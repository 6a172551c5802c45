-- A workspace is read, changed and copied as a whole, so its pages and their portlets are one document.
create table workspace (
    id          bigint generated always as identity primary key,
    key         text    not null unique,
    version     bigint  not null,
    title       text    not null,
    description text    not null,
    everyone    boolean not null,
    grants      jsonb   not null,
    pages       jsonb   not null,
    template    text references workspace (key) on delete set null,
    -- A personal workspace has an owner, and is reached through the shared one that is its parent.
    parent      text references workspace (key) on delete cascade,
    owner       text,
    unique (parent, owner),
    check ((parent is null) = (owner is null))
);
create index on workspace (template) where template is not null;

create table feed (
    url      text primary key,
    due      timestamptz not null,
    failures integer     not null default 0,
    failure  text,
    etag     text,
    modified text,
    -- What was last read successfully.
    document jsonb
);
create index on feed (due);

create table feed_use (
    workspace_id bigint not null references workspace on delete cascade,
    url          text   not null references feed,
    primary key (workspace_id, url)
);
create index on feed_use (url);
