<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Tenants">
  <resultMap id="person" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Person">
    <id property="name" column="name"/>
    <result property="phone" column="phone"/>
  </resultMap>

  <resultMap id="extended" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Person" extends="person">
    <result property="level" column="tenant"/>
  </resultMap>

  <resultMap id="guest" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Guest" extends="person"/>

  <resultMap id="personOrGuest" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Person" extends="person">
    <discriminator column="tenant" javaType="int">
      <case value="2" resultMap="guest"/>
    </discriminator>
  </resultMap>

  <resultMap id="member" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Person" extends="person">
    <association property="tenant" resultMap="tenant"/>
  </resultMap>

  <resultMap id="tenant" type="io.sqlprovider.peers.plugins.shop.ChangedResultMaps$Tenant">
    <id property="id" column="tenant"/>
    <collection property="people" resultMap="member" columnPrefix="p_"/>
  </resultMap>

  <resultMap id="asMap" type="map">
    <result property="id" column="id"/>
  </resultMap>

  <select id="asMap" resultMap="asMap">
    select id from customer where id = 1
  </select>

  <select id="tenants" resultMap="tenant">
    select tenant, name p_name, phone p_phone from customer order by id
  </select>

  <select id="people" resultMap="personOrGuest">
    select * from customer where id &lt; 3 order by id
  </select>

  <select id="extended" resultMap="extended">
    select * from customer where id &lt; 3 order by id
  </select>
</mapper>
