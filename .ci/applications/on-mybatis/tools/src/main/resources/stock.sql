-- One row for each copy.
create table copy (shelf varchar(10), missing boolean);
insert into copy values
  ('A', false),
  ('A', true),
  ('B', false);
