create table person (
    id         bigint primary key,
    first_name varchar(100) not null,
    city       varchar(100),
    visits     int
);

insert into person values (1, 'Ann', 'Rome', 3), (2, 'Bob', null, 5), (3, 'Cy', 'Rome', 8);
