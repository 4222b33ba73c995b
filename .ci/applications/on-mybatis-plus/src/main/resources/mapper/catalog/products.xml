<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="com.example.shop.catalog.ProductMapper">
  <select id="search" resultType="Product">
    select id, price_cents from product where price_cents >= #{atLeast} order by id
  </select>

  <select id="matching" resultType="Product">
    select id, name from product ${ew.getCustomSqlSegment}
  </select>

  <select id="totalCents" resultType="int">
    select sum(price_cents) from product
    <where>
      <if test="ew != null">${ew.sqlSegment}</if>
    </where>
  </select>
</mapper>
