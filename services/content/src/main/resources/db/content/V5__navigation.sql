-- How a category's page is made up: its order, components, quick links and promoted items.
alter table category add page jsonb not null default '{}';
alter table template add components text[] not null default '{}';

-- Another word under which the A to Z lists a page.
create table alias (
    id         bigint generated always as identity primary key,
    section_id bigint not null references section,
    title      text   not null,
    language   text,
    target     text   not null
);
create index alias_by_section on alias (section_id, id);
