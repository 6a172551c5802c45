-- An import adds rows by the hundred, so additions are noted for search once for each statement.
create function note_added_for_search() returns trigger language plpgsql set search_path from current as $$
begin
    if tg_table_name = 'revision' then
        insert into search_pending select item_id, false from variant where id = any(array(select variant_id from added));
    else
        insert into search_pending select distinct item_id, false from added;
    end if;
    return null;
end $$;

drop trigger search on revision;
create or replace trigger search after delete on publication for each row execute function note_for_search();
create or replace trigger search after update or delete on item_category for each row execute function note_for_search();

create trigger search_added after insert on revision referencing new table as added
    for each statement execute function note_added_for_search();
create trigger search_added after insert on publication referencing new table as added
    for each statement execute function note_added_for_search();
create trigger search_added after insert on item_category referencing new table as added
    for each statement execute function note_added_for_search();
