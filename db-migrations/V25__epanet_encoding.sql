-- An EPANET file keeps the encoding that it was accepted in. Those stored already get the one that they were read in.
alter table field_file add column encoding text not null default 'UTF-8';

do $$
declare
    file record;
begin
    for file in select intake_id, content from field_file loop
        if substring(file.content for 2) = '\xfffe'::bytea then
            update field_file set encoding = 'UTF-16LE' where intake_id = file.intake_id;
        elsif substring(file.content for 2) = '\xfeff'::bytea then
            update field_file set encoding = 'UTF-16BE' where intake_id = file.intake_id;
        else
            begin
                -- PostgreSQL's text cannot hold the zeros that pad some files.
                perform convert_from(btrim(file.content, '\x00'::bytea), 'UTF8');
            exception when character_not_in_repertoire then
                update field_file set encoding = 'windows-1251' where intake_id = file.intake_id;
            end;
        end if;
    end loop;
end
$$;

alter table field_file alter column encoding drop default;
