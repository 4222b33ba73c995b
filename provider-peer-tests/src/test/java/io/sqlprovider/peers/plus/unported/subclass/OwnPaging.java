package io.sqlprovider.peers.plus.unported.subclass;

import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;

/** The place where applications hang a filter on the paging. */
public class OwnPaging extends PaginationInnerInterceptor {}
