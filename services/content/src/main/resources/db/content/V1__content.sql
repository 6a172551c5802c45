-- Small things that every request needs are kept in memory, under the generation that they were read at.
-- Generations come from a sequence, so one from a transaction that rolled back is never seen again.
create sequence generations;
create table generation (
    catalogue  bigint not null,
    categories bigint not null
);
insert into generation values (nextval('generations'), nextval('generations'));

create table section (
    id      bigint generated always as identity primary key,
    key     text   not null unique,
    title   text   not null,
    version bigint not null default 1
);

create table content_type (
    key         text primary key,
    declaration jsonb  not null,
    version     bigint not null default 1
);

-- Folders and items share one tree, so that a name is taken once. A folder has no type.
create sequence node_ids;
create table node (
    id          bigint primary key,
    section_id  bigint not null references section,
    parent_id   bigint references node,
    name        text   not null,
    path        text collate "C" not null,
    type        text,
    title       text,
    -- The nearest restricted folder at or above this node; null where everyone may read.
    audience_id bigint references node,
    -- The node whose deletion took this one to the bin.
    bin_id      bigint references node,
    owner       text,
    version     bigint not null default 1,
    changed_at  timestamptz not null
);
create unique index node_by_path on node (section_id, path) where bin_id is null;
create index node_by_parent on node (parent_id, id);
create index node_by_audience on node (audience_id) where audience_id is not null;
create index node_by_bin on node (bin_id) where bin_id is not null;

create table role_grant (
    folder_id bigint not null references node on delete cascade,
    group_key text   not null,
    role      text   not null,
    primary key (group_key, folder_id, role)
);

create table variant (
    id       bigint generated always as identity primary key,
    item_id  bigint not null references node on delete cascade,
    language text   not null,
    unique (item_id, language)
);

create table revision (
    id          bigint generated always as identity primary key,
    variant_id  bigint  not null references variant on delete cascade,
    number      integer not null,
    title       text    not null,
    summary     text    not null,
    fields      jsonb   not null,
    -- The value of the field by which the type is dated, if it has one.
    dated       timestamptz,
    author      text    not null,
    author_name text    not null,
    created_at  timestamptz not null,
    unique (variant_id, number)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'A revision cannot be changed';
end $$;
create trigger revision_is_immutable before update on revision for each row execute function refuse_change();

-- What a revision points at. The target may be gone, or not there yet.
create table reference (
    revision_id bigint  not null references revision on delete cascade,
    target      text    not null,
    -- Whether visitors get to see it; a file is public only through such a reference.
    shown       boolean not null,
    primary key (target, revision_id)
);
create index reference_by_revision on reference (revision_id);

-- A variant's timeline. An entry without a revision is a withdrawal: it lasts no time, and ends the one before.
create table publication (
    id          bigint generated always as identity primary key,
    variant_id  bigint not null references variant on delete cascade,
    item_id     bigint not null,
    language    text   not null,
    revision_id bigint references revision on delete cascade,
    starts      timestamptz not null,
    -- The end that was asked for; "ends" is that or the start of the next entry, whichever is first.
    until       timestamptz,
    ends        timestamptz check (ends >= starts),
    -- The end of the unbroken run of publications that this one is part of.
    expires     timestamptz,
    -- What lists sort by.
    dated       timestamptz not null,
    release_id  bigint,
    publisher   text not null,
    constraint publications_do_not_overlap exclude using gist (
        int8range(variant_id, variant_id, '[]') with &&, tstzrange(starts, ends) with &&
    ) deferrable initially deferred
);
create index publication_by_item on publication (item_id);
create index publication_by_variant on publication (variant_id);
create index publication_by_revision on publication (revision_id);
create index publication_by_start on publication (starts);
create index publication_by_end on publication (ends) where ends is not null;

-- Each change to a category closes its row and opens another, so that past menus can be shown.
create sequence category_ids;
create table category (
    id           bigint  not null,
    tree         text    not null,
    parent_id    bigint,
    name         text    not null,
    title        text    not null,
    description  text    not null,
    translations jsonb   not null,
    in_menu      boolean not null,
    position     integer not null,
    index_id     bigint,
    version      bigint  not null,
    since        timestamptz not null,
    until        timestamptz,
    primary key (id, version)
);
create unique index category_by_name on category (tree, coalesce(parent_id, 0), name) where until is null;
create index category_by_index on category (index_id) where until is null and index_id is not null;

-- Position 0 is the primary category.
create table item_category (
    item_id     bigint  not null references node on delete cascade,
    category_id bigint  not null,
    position    integer not null,
    since       timestamptz not null,
    until       timestamptz
);
create index item_category_by_item on item_category (item_id);
create index item_category_by_category on item_category (category_id, item_id);

-- The scope is a section or a category tree. The parameter is empty unless the address has a query.
create table redirect (
    id        bigint generated always as identity primary key,
    scope     text not null,
    path      text collate "C" not null,
    parameter text not null,
    value     text not null,
    target    text not null,
    version   bigint not null default 1,
    unique (scope, path, parameter, value)
);

-- A blob gets its digest when its last chunk is in; until then it is an upload in progress.
create table blob (
    id         bigint generated always as identity primary key,
    digest     text unique,
    length     bigint not null default 0,
    created_at timestamptz not null default now()
);
create table blob_chunk (
    blob_id bigint  not null references blob on delete cascade,
    number  integer not null,
    bytes   bytea   not null,
    primary key (blob_id, number)
);
alter table blob_chunk alter bytes set storage external;

create table asset (
    id         bigint generated always as identity primary key,
    section_id bigint not null references section,
    name       text   not null,
    source     text,
    unique (section_id, source)
);
create table asset_version (
    asset_id   bigint not null references asset on delete cascade,
    version    bigint not null,
    blob_id    bigint not null references blob,
    media_type text   not null,
    width      integer,
    height     integer,
    -- Whether an image's own bytes can be served: upright, in RGB and without metadata.
    plain      boolean not null,
    since      timestamptz not null,
    primary key (asset_id, version)
);
create index asset_version_by_blob on asset_version (blob_id);

create table rendition (
    source_id bigint  not null references blob on delete cascade,
    width     integer not null,
    format    text    not null,
    blob_id   bigint  not null references blob,
    primary key (source_id, width, format)
);
create index rendition_by_blob on rendition (blob_id);

-- What an import knows an item by, and what it last made of it.
create table import_source (
    section_id   bigint not null references section,
    source       text   not null,
    item_id      bigint not null unique,
    digest       text,
    item_version bigint,
    primary key (section_id, source)
);

insert into section (key, title) values ('content', 'Content');
insert into node (id, section_id, name, path, title, changed_at)
select nextval('node_ids'), id, '', '', title, now() from section;
insert into category (id, tree, name, title, description, translations, in_menu, position, version, since)
select nextval('category_ids'), tree, '', title, '', '{}', true, 0, 1, '0001-01-01T00:00:00Z'
from (values ('topics', 'Topics'), ('tags', 'Tags')) as roots (tree, title);
