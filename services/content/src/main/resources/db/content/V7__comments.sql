-- On an item, or on the root folder of a section.
create table commenting (
    node_id bigint primary key references node on delete cascade,
    mode    text not null check (mode in ('open', 'closed', 'off'))
);
