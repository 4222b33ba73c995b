<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="io.sqlprovider.benchmark.contender.AccountXml">
  <sql id="select">select id, name, email, age, balance, active, created, city, score, visits from account</sql>

  <select id="beans" resultType="io.sqlprovider.benchmark.data.Account">
    <include refid="select"/> where id &lt;= #{count} order by id
  </select>

  <select id="records" resultType="io.sqlprovider.benchmark.data.AccountRecord">
    <include refid="select"/> where id &lt;= #{count} order by id
  </select>

  <select id="maps" resultType="map">
    <include refid="select"/> where id &lt;= #{count} order by id
  </select>

  <select id="search" resultType="io.sqlprovider.benchmark.data.Account">
    <include refid="select"/>
    <where>
      <if test="name != null and name != ''">and name &lt;> #{name}</if>
      <if test="city != null">and city = #{city}</if>
      <if test="minAge != null">and age >= #{minAge}</if>
      <if test="maxAge != null">and age &lt;= #{maxAge}</if>
      <if test="active != null">and active = #{active}</if>
      and id in
      <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach>
    </where>
    order by id
  </select>

  <resultMap id="basket" type="io.sqlprovider.benchmark.data.Basket">
    <id property="id" column="id"/>
    <result property="owner" column="owner"/>
    <result property="shop" column="shop"/>
    <collection property="lines" ofType="io.sqlprovider.benchmark.data.Line">
      <id property="id" column="line_id"/>
      <result property="product" column="product"/>
      <result property="quantity" column="quantity"/>
      <result property="price" column="price"/>
    </collection>
  </resultMap>

  <select id="baskets" resultMap="basket">
    select b.id, b.owner, b.shop, l.id as line_id, l.product, l.quantity, l.price
    from basket b join line l on l.basket_id = b.id where b.size = #{size} order by b.id, l.id
  </select>

  <insert id="insert" useGeneratedKeys="true" keyProperty="id" keyColumn="id">
    insert into signup (name, email, age, balance, active, created, city)
    values (#{name}, #{email}, #{age}, #{balance}, #{active}, #{created}, #{city})
  </insert>

  <insert id="insertWithoutKey">
    insert into signup (name, email, age, balance, active, created, city)
    values (#{name}, #{email}, #{age}, #{balance}, #{active}, #{created}, #{city})
  </insert>

  <select id="byExample" resultType="io.sqlprovider.benchmark.data.Account">
    <include refid="select"/>
    <where>
      <foreach collection="oredCriteria" item="group" separator="or">
        <if test="group.valid">
          <trim prefix="(" suffix=")" prefixOverrides="and">
            <foreach collection="group.criteria" item="each">
              <choose>
                <when test="each.noValue">and ${each.condition}</when>
                <when test="each.singleValue">and ${each.condition} #{each.value}</when>
                <when test="each.betweenValue">and ${each.condition} #{each.value} and #{each.secondValue}</when>
                <when test="each.listValue">
                  and ${each.condition}
                  <foreach collection="each.value" item="element" open="(" separator="," close=")">#{element}</foreach>
                </when>
              </choose>
            </foreach>
          </trim>
        </if>
      </foreach>
    </where>
    <if test="orderByClause != null">order by ${orderByClause}</if>
  </select>

  <resultMap id="basketWithSelect" type="io.sqlprovider.benchmark.data.Basket">
    <id property="id" column="id"/>
    <result property="owner" column="owner"/>
    <result property="shop" column="shop"/>
    <collection property="lines" column="id" select="linesOf"/>
  </resultMap>

  <select id="basketsOneByOne" resultMap="basketWithSelect">
    select id, owner, shop from basket where id &lt;= #{count} order by id
  </select>

  <select id="linesOf" resultType="io.sqlprovider.benchmark.data.Line">
    select id, product, quantity, price from line where basket_id = #{id} order by id
  </select>
</mapper>
