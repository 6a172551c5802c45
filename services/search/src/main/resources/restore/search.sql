-- Runs after a backup has been loaded. Indexes are named after the installation, so with a new name none is found and
-- one is built afresh; and a copy of a site never writes to the index of the original.
update state set installation = left(gen_random_uuid()::text, 8);
