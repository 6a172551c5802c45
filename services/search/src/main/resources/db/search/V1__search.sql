-- Indexes are named after the installation, so that a folder or a cluster can hold those of several, and after their
-- generation. Raising the generation asks for a rebuild.
create table state (
    installation text not null,
    generation bigint not null,
    rules_version bigint not null
);
insert into state values (left(gen_random_uuid()::text, 8), 1, 1);

create table synonyms (
    id bigint generated always as identity primary key,
    phrases text[] not null
);

create table promotion (
    id bigint generated always as identity primary key,
    terms text not null,
    subject text not null,
    unique (terms, subject)
);

-- Queries that found nothing. Who asked is not kept.
create table miss (
    id bigint generated always as identity primary key,
    site text not null,
    terms text not null,
    times bigint not null default 1,
    last_at timestamptz not null,
    unique (site, terms)
);

-- The text of files, which outlasts any index. "done" is set once the documents that have the file know of it.
create table attachment (
    digest text primary key,
    name text not null,
    length bigint not null,
    source text not null,
    route text not null,
    text text,
    problem text,
    done boolean not null default false,
    noted_at timestamptz not null default clock_timestamp()
);
create index attachment_waiting on attachment (length) where not done;

create table attachment_use (
    digest text not null,
    source text not null,
    subject text not null,
    primary key (digest, source, subject)
);
create index attachment_use_by_subject on attachment_use (subject);
