-- Workflows and lifecycles that a site has defined; those that ship are not stored.
create table definition (
    kind    text   not null,
    key     text   not null,
    body    jsonb  not null,
    version bigint not null default 1,
    primary key (kind, key)
);

-- Which of them apply in a section: to one type, or, where the type is empty, to all others.
create table policy (
    section_id bigint not null references section,
    type       text   not null,
    workflow   text,
    lifecycle  text,
    primary key (section_id, type)
);

create table phase (
    publication_id bigint  not null references publication on delete cascade,
    position       integer not null,
    name           text    not null,
    effect         text    not null,
    starts         timestamptz not null,
    ends           timestamptz,
    notice         timestamptz,
    primary key (publication_id, position)
);
create index phase_reviews on phase (starts) where effect = 'review';

-- What the scheduler has yet to act on. Rows for the future are rewritten whenever a timeline changes.
create table transition (
    id        bigint generated always as identity primary key,
    item_id   bigint not null references node on delete cascade,
    kind      text   not null,
    at        timestamptz not null,
    language  text   not null,
    title     text   not null,
    publisher text   not null,
    phase     text,
    due_at    timestamptz
);
create index transition_by_time on transition (at, id);
create index transition_by_item on transition (item_id);

create table release (
    id         bigint generated always as identity primary key,
    title      text   not null,
    planned    timestamptz,
    -- Set once it has been published: when it goes, or went, live.
    starts     timestamptz,
    rolled_back_at timestamptz,
    owner      text   not null,
    -- Everyone who has changed it.
    editors    text[] not null,
    version    bigint not null default 1
);

-- An entry without a revision withdraws the page.
create table release_entry (
    release_id  bigint not null references release on delete cascade,
    variant_id  bigint not null references variant on delete cascade,
    revision_id bigint references revision on delete cascade,
    until       timestamptz,
    primary key (release_id, variant_id)
);
create index release_entry_by_variant on release_entry (variant_id);
create index release_entry_by_revision on release_entry (revision_id);
create index publication_by_release on publication (release_id) where release_id is not null;

-- The approval of one revision, or of one version of a release, under the steps that applied when it was submitted.
create table review (
    id              bigint generated always as identity primary key,
    revision_id     bigint references revision on delete cascade,
    release_id      bigint references release on delete cascade,
    release_version bigint,
    steps           jsonb   not null,
    step            integer not null default 0,
    state           text    not null,
    assignee        text,
    submitter       text    not null,
    created_at      timestamptz not null,
    check ((revision_id is null) <> (release_id is null))
);
create index review_by_revision on review (revision_id);
create index review_by_release on review (release_id);
create index review_open on review (id) where state = 'open';

create table review_note (
    id         bigint generated always as identity primary key,
    review_id  bigint not null references review on delete cascade,
    action     text   not null,
    actor      text   not null,
    actor_name text   not null,
    comment    text   not null,
    at         timestamptz not null
);
create index review_note_by_review on review_note (review_id);

-- A preview shows no more than its maker could see: the folders and audiences are theirs at that time.
create table preview (
    id           bigint generated always as identity primary key,
    token_digest text     not null unique,
    at           timestamptz,
    release_id   bigint references release on delete cascade,
    drafts       bigint[] not null,
    folders      bigint[],
    audiences    bigint[] not null,
    owner        text     not null,
    owner_name   text     not null,
    expires      timestamptz not null
);

create table template (
    id         bigint generated always as identity primary key,
    section_id bigint  not null references section,
    type       text    not null,
    context    text    not null,
    output     text    not null,
    name       text    not null,
    layout     text    not null,
    is_default boolean not null,
    unique (section_id, type, context, output, name)
);
create unique index template_default on template (section_id, type, context, output) where is_default;

create table item_template (
    item_id     bigint not null references node on delete cascade,
    context     text   not null,
    output      text   not null,
    template_id bigint not null references template on delete cascade,
    primary key (item_id, context, output)
);
create index item_template_by_template on item_template (template_id);
