-- What keeps the front page and the dashboard from reading every item.
create index publication_by_date on publication (dated, item_id);
create index node_by_type on node (type, section_id) where bin_id is null;

-- Whether an item is in a category now.
alter table node add filed boolean not null default false;
update node set filed = true where id in (select item_id from item_category where until is null);
create index node_unfiled on node (section_id, path) where not filed and type is not null and bin_id is null;

create function note_filing() returns trigger language plpgsql set search_path from current as $$
begin
    update node set filed = not filed
    where id = any(array(select item_id from changed))
      and filed <> exists (select from item_category where item_id = node.id and until is null);
    return null;
end $$;
create trigger filing_begun after insert on item_category referencing new table as changed
    for each statement execute function note_filing();
create trigger filing_changed after update on item_category referencing new table as changed
    for each statement execute function note_filing();
create trigger filing_removed after delete on item_category referencing old table as changed
    for each statement execute function note_filing();

-- The drafts that have never been published.
create table unpublished (
    variant_id  bigint primary key references variant on delete cascade,
    revision_id bigint not null,
    author      text   not null
);
create index unpublished_by_author on unpublished (author, revision_id);

create function find_unpublished(variants bigint[]) returns void language plpgsql set search_path from current as $$
begin
    delete from unpublished where variant_id = any(variants);
    insert into unpublished
    select variant.id, draft.id, author
    from variant, lateral (select id, author from revision where variant_id = variant.id order by number desc limit 1) draft
    where variant.id = any(variants) and (select true from publication where revision_id = draft.id limit 1) is null;
end $$;
select find_unpublished(array(select id from variant));

create function note_unpublished() returns trigger language plpgsql set search_path from current as $$
begin
    perform find_unpublished(array(select variant_id from changed));
    return null;
end $$;
create trigger draft_saved after insert on revision referencing new table as changed
    for each statement execute function note_unpublished();
create trigger draft_published after insert on publication referencing new table as changed
    for each statement execute function note_unpublished();
create trigger publication_cancelled after delete on publication referencing old table as changed
    for each statement execute function note_unpublished();
