package io.sqlprovider.peers.plugins.shop;

import java.util.List;

/** A row of the one table. */
public class Customer {
    public Long id;
    public String name;
    public String phone;
    public Integer tenant;
    public String author;
    public List<Customer> neighbours;

    static Customer named(String name, String phone) {
        Customer customer = new Customer();
        customer.name = name;
        customer.phone = phone;
        customer.tenant = 1;
        return customer;
    }

    @Override
    public String toString() {
        return name + ":" + phone;
    }
}
