<?xml version="1.0" encoding="UTF-8"?>
<mapper namespace="com.example.library.AuthorMapper">
  <cache/>

  <select id="publishedBefore" resultType="Author">
    select author as name, count(*) as book_count
    from book
    <where>
      <if test="year != null">published_in &lt; #{year}</if>
    </where>
    group by author
    order by author
  </select>
</mapper>
